package org.cutlab.engines.internal.lp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.cutlab.engines.internal.OrTools;

/** The C interface of the CLP that OR-Tools has loaded. */
@SuppressWarnings("IdentifierName") // The names are the library's.
final class ClpLibrary {
    static {
        OrTools.load();
        Native.register(
                ClpLibrary.class,
                Platform.isMac() ? NativeLibrary.getProcess() : NativeLibrary.getInstance("libClp.so.1"));
    }

    private ClpLibrary() {}

    static native Pointer Clp_newModel();

    static native void Clp_deleteModel(Pointer model);

    static native void Clp_setLogLevel(Pointer model, int level);

    static native void Clp_setPrimalTolerance(Pointer model, double tolerance);

    static native void Clp_setMaximumIterations(Pointer model, int iterations);

    static native void Clp_addRows(
            Pointer model, int number, double[] least, double[] most, int[] starts, int[] columns, double[] entries);

    static native void Clp_addColumns(
            Pointer model,
            int number,
            double[] least,
            double[] most,
            double[] costs,
            int[] starts,
            int[] rows,
            double[] entries);

    static native Pointer Clp_objective(Pointer model);

    static native int Clp_primal(Pointer model, int valuesPass);

    static native int Clp_numberIterations(Pointer model);

    static native double Clp_objectiveValue(Pointer model);

    static native Pointer Clp_getColSolution(Pointer model);

    static native Pointer Clp_getReducedCost(Pointer model);

    static native Pointer Clp_getRowPrice(Pointer model);
}
