package org.cutlab.benchmarks.fuzz;

import java.util.List;

/** Small samples of the benchmark formats in text, for the fuzzer to damage. */
final class BenchmarkSeeds {
    /** The path to open is the file's name, with a label where it holds several instances. */
    record Seed(String file, String opened, String text) {}

    static final List<Seed> ALL = List.of(
            new Seed("x.txt", "x.txt#b_01", "2\n b_00\n 10 3 2\n6\n4\n6\n b_01\n 9.5 2 1\n4.5\n5\n"),
            new Seed("x.txt", "x.txt", " 2 \n 20 10 \n 8 5 40 \n 12 10 120\n"),
            new Seed("x.txt", "x.txt", " 2 \n 20 10 \n 8 5 3 17 \n 12 10 1 90\n"),
            new Seed("x", "x#2", """
                    ***2D Rectangular Problem***
                    ***(SSSCSP)***
                    ****
                    Length Width Demand
                    ****
                    2
                    20\t10
                    1
                    8\t5\t3
                    30\t12
                    2
                    15\t6\t4
                    7\t12\t1
                    """),
            new Seed("x.dzn", "x.dzn", """
                    % Rolls
                    N = 2; /* sizes */
                    L = 100;
                    i_length = [ 45, 30 ];
                    i_demand = [ 3, 7, ];
                    """));

    private BenchmarkSeeds() {}
}
