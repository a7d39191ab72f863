package org.cutlab.core.internal;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The memory of this process and machine, native memory included. */
public final class Memory {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Map<Object, Long> PROGRAMS_MB = new ConcurrentHashMap<>();

    private Memory() {}

    /** Zero where the system does not report it. */
    public static long residentMb() {
        return statusMb(STATUS, "VmRSS:");
    }

    /** That of another process; zero once it has ended. */
    public static long residentMb(long pid) {
        return statusMb(Path.of("/proc/" + pid + "/status"), "VmRSS:");
    }

    /** That of all outside programs that this JVM is running, as last measured. */
    public static long programsMb() {
        return PROGRAMS_MB.values().stream().mapToLong(Long::longValue).sum();
    }

    public static void programHolds(Object program, long megabytes) {
        PROGRAMS_MB.put(program, megabytes);
    }

    public static void programEnded(Object program) {
        PROGRAMS_MB.remove(program);
    }

    /** Zero where the system does not report it. */
    public static long peakMb() {
        return statusMb(STATUS, "VmHWM:");
    }

    public static long machineMb() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() >> 20;
    }

    private static long statusMb(Path status, String key) {
        try {
            for (String line : Files.readAllLines(status, StandardCharsets.ISO_8859_1)) {
                if (line.startsWith(key)) {
                    return Long.parseLong(line.substring(key.length(), line.length() - "kB".length())
                                    .strip())
                            >> 10;
                }
            }
            return 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
