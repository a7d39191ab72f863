package org.cutlab.experiments.internal.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns Ctrl-C and a request to terminate into an action, until closed. Unlike a shutdown hook, this lets a command end in
 * its usual way and with its own exit code. {@code sun.misc.Signal} is exported for this use; it is reached by reflection
 * because the compiler's warning about it cannot be turned off.
 */
final class StopSignals implements AutoCloseable {
    private record Replaced(Method handle, Object signal, Object handler) {}

    private final List<Replaced> replaced = new ArrayList<>();

    StopSignals(Runnable action, Consumer<String> warnings) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(run, 0, signalType));
            Method handle = signalType.getMethod("handle", signalType, handlerType);
            for (String name : List.of("INT", "TERM")) {
                Object signal = signalType.getConstructor(String.class).newInstance(name);
                replaced.add(new Replaced(handle, signal, handle.invoke(null, signal, handler)));
            }
        } catch (ReflectiveOperationException e) {
            warnings.accept("this Java does not pass on signals, so Ctrl-C loses the plan");
        }
    }

    @Override
    public void close() {
        try {
            for (Replaced earlier : replaced) {
                earlier.handle().invoke(null, earlier.signal(), earlier.handler());
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot restore a signal handler", e);
        }
    }
}
