package io.github.circdiag.io;

import java.util.stream.Stream;

/** Texts as people and their programs write them. */
final class TextCases {
    static final String REAL = "1.5 -2; 30 4.25";
    static final String COMPLEX = "1.5+2i 0-1i; 3 0.5-5i";

    /**
     * A text that is read.
     *
     * @param text the file
     * @param matrix what it means
     * @param note part of a note that must be given, or nothing if there must be none
     */
    record Example(String text, String matrix, String note) {}

    private TextCases() {}

    static Stream<Example> readable() {
        return Stream.of(tables(), labelled(), complex(), literals(), wrapped(), displays(), octave())
                .flatMap(cases -> cases);
    }

    private static Example real(String text, String note) {
        return new Example(text, REAL, note);
    }

    private static Stream<Example> tables() {
        return Stream.of(
                real("1.5,-2\n30,4.25", ""),
                real("\ufeff1.5,-2,\r\n30,4.25,\r\n,,\r\n\u001a", "empty columns after"),
                real("1.5, -2;\r30, 4.25;\r", ""),
                real("\"1.5\",\"-2\"\n\"30\",\"4.25\"\n", ""),
                real("  0.15D+01\t-0.2D+01\n  0.3D+02  0.425D+01\n", ""),
                new Example("3/2 \u22122\n30 17/4\n", "3/2 -2; 30 17/4", ""),
                real("1,5;-2\n30;4,25\n", "decimal comma"),
                real("1,5 -2\n30 4,25\n", "decimal comma"),
                real("\"1,5\",-2\n30,\"4,25\"\n", "decimal comma"),
                real("sep=;\n1.5;-2\n30;4.25\n", "Excel"),
                real("1.5,-2 # first row\n% remark\n30,4.25\n", "comment line 2"),
                real("```csv\n1.5,-2\n\n30,4.25\n```\n", "empty line 3"),
                real(",,\n,1.5,-2\n,30,4.25\n", "empty columns"),
                real("| a | b |\n|---|--:|\n| 1.5 | -2 |\n| 30 | 4.25 |\n", "header"),
                new Example("1.234,5;2.000\n3;4\n", "1234.5 2000; 3 4", "thousands"),
                new Example("1\u00a0234,5;1\n2,5;3\n", "1234.5 1; 2.5 3", "thousands"),
                new Example("\"1,234\",2.5\n3,4\n", "1234 2.5; 3 4", "thousands"),
                new Example("1'234.5;2\n3;4\n", "1234.5 2; 3 4", "thousands"),
                new Example("1.234,2.345\n3.456,4.567\n", "1.234 2.345; 3.456 4.567", ""),
                new Example("1,5\n2,5\n3,25\n", "1 5; 2 5; 3 25", "--decimal comma"),
                new Example("1.200\t30\n2.500\t4\n", "1.2 30; 2.5 4", "--decimal comma"),
                new Example("1,5, 2,5\n", "1 5 2 5", "every comma"),
                new Example("TRUE,FALSE\nFalse,True\n", "1 0; 0 1", ""),
                new Example("0,1\n1,0\n", "0 1; 1 0", ""),
                new Example("0,1,2\n3,4,5\n6,7,8\n", "0 1 2; 3 4 5; 6 7 8", ""),
                new Example("0\n0.5\n0.25\n", "0; 0.5; 0.25", "--header yes"),
                new Example("2 2 2\n1 1 5\n2 2 6\n", "2 2 2; 1 1 5; 2 2 6", "Matrix Market"));
    }

    private static Stream<Example> labelled() {
        return Stream.of(
                real("Gain matrix, run 7\n\n1.5,-2\n30,4.25\n", "line 1"),
                real("Run 7\n\n1.5 -2\n30 4.25\n", "line 1 as a title"),
                real("2024 results\n1.5,-2\n30,4.25\n", "line 1 as a title"),
                real("A =\n\n   1.5000  -2.0000\n  30.0000   4.2500\n", "line 1 as a title"),
                real("Report,\n,\nx,y\ns,V\n1.5,-2\n30,4.25\n", "line 3 as a header"),
                real("Samples: 2\nDate,2024-01-05\nI,V\n1.5,-2\n30,4.25\n", "line 3 as a header"),
                real("[s],[V]\n1.5,-2\n30,4.25\n", "header"),
                real("# x y\n1.5 -2\n30 4.25\n", "header"),
                real(",0,1\n0,1.5,-2\n1,30,4.25\n", "column 1 as row labels"),
                real(",0,1\n7,1.5,-2\n3,30,4.25\n", "column 1 as row labels"),
                real("Unnamed: 0,a,b\n0,1.5,-2\n1,30,4.25\n", "row labels"),
                real("      0     1\n0   1.5 -2.00\n1  30.0  4.25\n", "row labels"),
                real("\"\",\"V1\",\"V2\"\n\"1\",1.5,-2\n\"2\",30,4.25\n", "row labels"),
                real("\"\";\"V1\";\"V2\"\n\"1\";1,5;-2\n\"2\";30;4,25\n", "row labels"),
                real("\"a\" \"b\"\n\"1\" 1.5 -2\n\"2\" 30 4.25\n", "row labels"),
                real("V1 V2\n1 1.5 -2\n2 30 4.25\n", "row labels"),
                real("\"1\" 1.5 -2\n\"2\" 30 4.25\n", "row labels"),
                real("     [,1]  [,2]\n[1,]  1.5 -2.00\n[2,] 30.0  4.25\n", "row labels"),
                real("mode 1,1.5,-2\ni,30,4.25\n", "row labels"),
                real(",400,500\nred,1.5,-2\nblue,30,4.25\n", "header"),
                real("day,a,b\n2024-01-05,1.5,-2\n2024-01-06,30,4.25\n", "row labels"),
                real("name,a,b\np,1.5,-2\nq,30,4.25\nTotal,31.5,2.25\n", "line 4 as totals"),
                real(",part,total\npart,1.5,-2\ntotal,30,4.25\n", "row labels"),
                real("a,note,b\n1.5,,-2\n30,,4.25\n", "column 2, which is empty"),
                real("11/2021,1.5,-2\n01/2022,30,4.25\n", "row labels"),
                real("\"in\n1\",\"in\n2\"\n1.5,-2\n30,4.25\n", "lines 1 to 3 as one row"),
                real("# Hz dB\n1.5 -2\n30 4.25\n", "header"),
                real("a,b,Remarks\n1.5,-2,checked\n30,4.25,\n", "column 3 as remarks"),
                new Example("0,1,2\n1.0,2.5,3.0\n4.0,5.0,6.0\n7.0,8.0,9.0\n", "1 2.5 3; 4 5 6; 7 8 9", "header"),
                new Example(",0\n0,1.5\n1,2.5\n", "1.5; 2.5", "row labels"),
                new Example("a,b\n1,5\n2,6\n3,7\n", "1 5; 2 6; 3 7", "header"));
    }

    private static Stream<Example> complex() {
        return Stream.concat(
                Stream.of(
                                "1.5+2i,-0-1i\n3+0i,5e-01-5i\n",
                                "1.5 + 2i, -i\n3, .5 - 5i\n",
                                " (1.5+2j)  (0+-1j)\n (3+0j)  (0.5+-5j)\n",
                                "   1.5 + 2.0i        0 - 1.0i\n   3.0 +   0i   0.5 - 5.0i\n",
                                "1.5+ 2i 0- 1i\n3+ 0i 0.5- 5i\n",
                                "1.5 + 2 i  -i\n3  0.5 - 5 i\n",
                                "1.5 +2i 0 -1i\n3 0.5 -5i\n",
                                "(1.5,2) (0,-1)\n( 3, 0) (0.5,-5)\n",
                                "(1.5,2),(0,-1)\n(3,0),(0.5,-5)\n")
                        .map(text -> new Example(text, COMPLEX, "")),
                Stream.of(
                        new Example("0 -i\ni 0\n", "0 0-1i; 0+1i 0", ""),
                        new Example("i,0\n0,i\n", "0+1i 0; 0 0+1i", ""),
                        new Example("1 -2i\n3 4\n", "1 0-2i; 3 4", ""),
                        new Example("1 - 2i\n3 - 4i\n", "1-2i; 3-4i", ""),
                        new Example("1,5+2i;-i\n3;0,5-5i\n", COMPLEX, "decimal comma")));
    }

    private static Stream<Example> literals() {
        return Stream.of(
                real("[1.5 -2; 30 4.25]", ""),
                real("A = [1.5, -2 % first\n     30, 4.25];\n", ""),
                real("A = [\n1.5 -2;\n30 4.25;\n];\n", ""),
                real("[[1.5, -2],\n [30, \"4.25\"],]\n", ""),
                real("[\n [\n  1.5,\n  -2\n ],\n [\n  30,\n  4.25\n ]\n]", ""),
                real("[[ 1.5  -2.  ]\n [30.    4.25]]\n", ""),
                real("a = np.array([[1.5, -2.],\n  [30., 4.25]],\n dtype=np.float32)\n", ""),
                real("[[np.float64(1.5), -2], [30, 4.25]]", ""),
                real("[1.5 -2]\n[30 4.25]\n", ""),
                real("[[1.5 -2]; [30 4.25]]", ""),
                real("Gain matrix\n[[1.5, -2], [30, 4.25]]", "title"),
                real("{\n\"tags\": [\n\"a]\"], \"n\": 2, \"run\": {\"A\": [[1.5, -2], [30, 4.25]]}}", "run.A"),
                new Example("[1,\n2,\n3]", "1; 2; 3", ""),
                new Example(
                        "[0.125 0.250 0.375 0.500 0.625 0.750\n 0.875]",
                        "0.125; 0.25; 0.375; 0.5; 0.625; 0.75; 0.875",
                        "wrapped"),
                new Example("{{1.5 + 2*I, -I}, {3, 5.*^-1 - 5 I}}", COMPLEX, ""),
                new Example("Out[3]= {{1.5`20. + \n 2*I, Complex[0, -1]},\n {3, 0.\\\n5 - 5*I}}", COMPLEX, ""),
                new Example("[[ 1.5+2.j  0. -1.j]\n [ 3. +0.j  0.5-5.j]]", COMPLEX, ""),
                new Example("[[(1.5+2j), -1j], [3, (0.5-5j)]]", COMPLEX, ""),
                new Example("[1.5 + 2.0im -1.0im; 3 0.5 - 5im]", COMPLEX, ""),
                new Example("[[[1.5, 2], [0, -1]], [[3, 0], [0.5, -5]]]", COMPLEX, "pairs"),
                new Example("[1 -2i; 3 +4i]", "1 0-2i; 3 0+4i", "--imaginary"));
    }

    private static Stream<Example> wrapped() {
        return Stream.of(
                real("Matrix(2, 2, [[1.5, -2], [30, 4.25]])", ""),
                real("Matrix(2, 2, [1.5, -2, 30, 4.25])", ""),
                real("A := Matrix([[1.5, -2], [30, 4.25]], datatype = float[8]);", ""),
                real(
                        "Matrix(2,2,{(1, 1) = 1.5, (2, 1) = 30, (1, 2) = -2,\n(2, 2) = 4.25},storage = rectangular,shape = [])",
                        ""),
                real("[1.5    -2 ]\n[          ]\n[30    4.25]\n", ""),
                real(
                        "Parameter containing:\ntensor([[ 1.5000, -2.0000],\n  [30.0000,  4.2500]], device='cuda:0', grad_fn=<MmBackward0>)",
                        "title"),
                real("[array([ 1.5, -2. ]), array([30.  ,  4.25], dtype=float32)]", ""),
                real("[tensor([ 1.5000, -2.0000]),\n tensor([30.0000,  4.2500])]", ""),
                real("tf.Tensor(\n[[ 1.5  -2.  ]\n [30.    4.25]], shape=(2, 2), dtype=float32)", "title"),
                real(
                        "<tf.Tensor: shape=(2, 2), dtype=float32, numpy=\narray([[ 1.5 , -2.  ],\n [30.  ,  4.25]], dtype=float32)>",
                        "title"),
                real(
                        "<tf.Variable 'w:0' shape=(2, 2) dtype=float32, numpy=array([[1.5, -2.], [30., 4.25]], dtype=float32)>",
                        ""),
                real("In [3]: a\nOut[3]:\nArray([[1.5, -2.], [30., 4.25]], dtype=float32, weak_type=True)", "title"),
                real("Float32[1.5f0 -2.0f0; 30.0f0 4.25f0]", ""),
                real(
                        "julia> A\n2\u00d72 adjoint(::Matrix{Float64}) with eltype Float64:\n  1.5  -2.0\n 30.0   4.25\n",
                        "Julia"),
                new Example("2\u00d72 Diagonal{Int64, Vector{Int64}}:\n 1  \u22c5\n \u22c5  2\n", "1 0; 0 2", "Julia"),
                new Example("2-element Vector{ComplexF64}:\n 1.0 + 2.0im\n 3.0 - 1.0im\n", "1+2i; 3-1i", "Julia"),
                new Example(
                        "2\u00d72 Matrix{ComplexF64}:\n 1.5+2.0im  -0.0-1.0im\n 3.0+0.0im   0.5-5.0im\n",
                        COMPLEX,
                        "Julia"),
                new Example("ComplexF64[1.5 + 2.0im -0.0 - 1.0im; 3.0 + 0.0im 0.5 - 5.0im]", COMPLEX, ""),
                new Example(
                        "Operator([[1.5+2.j, 0. -1.j],\n [3. +0.j, 0.5-5.j]],\n input_dims=(2,), output_dims=(2,))",
                        COMPLEX,
                        ""),
                new Example(
                        "Quantum object: dims = [[2], [2]], shape = (2, 2), type = oper, isherm = False\nQobj data =\n"
                                + "[[1.5+2.j 0. -1.j]\n [3. +0.j 0.5-5.j]]",
                        COMPLEX,
                        "title"),
                new Example(" 0.2500+101 1.50+100i\n", "25" + "0".repeat(99) + " 1.5+100i", ""),
                new Example("(4.5000-104,1.00+100)\n", "0." + "0".repeat(103) + "45+1" + "0".repeat(100) + "i", ""));
    }

    private static Stream<Example> displays() {
        return Stream.of(
                real(">> A\n\nA =\n\n   1.0e+02 *\n\n    0.0150   -0.0200\n    0.3000    0.0425\n", "factor of every"),
                new Example(
                        "A =\n\n  Columns 1 through 2\n\n  1  2\n  4  5\n\n  Column 3\n\n  3\n  6\n",
                        "1 2 3; 4 5 6",
                        "2 blocks"),
                real("Z =\n\n Column 1:\n\n 1.5\n 30\n\n Column 2:\n\n -2\n 4.25\n", "2 blocks"),
                new Example(
                        " Columns 1 and 2:\n\n 1 + 2i  3 - 4i\n\n Column 3:\n\n 5 + 0i\n", "1+2i 3-4i 5", "display"));
    }

    private static Stream<Example> octave() {
        String start = "# Created by Octave 8.4.0\n# name: A\n# type: ";
        String sizes = "\n# rows: 2\n# columns: 2\n";
        return Stream.of(
                real(start + "matrix\n 1.5 -2\n 30 4.25\n\n\n", ""),
                new Example(start + "complex matrix" + sizes + " (1.5,2) (0,-1)\n (3,0) (0.5,-5)\n", COMPLEX, ""),
                new Example(start + "int32 matrix\n# ndims: 2\n 2 2\n  1\n  3\n  2\n  4\n", "1 2; 3 4", ""),
                new Example(start + "diagonal matrix" + sizes + "5\n6\n", "5 0; 0 6", ""),
                new Example(start + "sparse matrix\n# nnz: 2" + sizes + "2 1 7\n2 2 8\n", "0 0; 7 8", ""),
                new Example(start + "permutation matrix\n# size: 3\n# orient: c\n2\n3\n1\n", "0 0 1; 1 0 0; 0 1 0", ""),
                real(
                        start + "scalar struct\n# ndims: 2\n 1 1\n# length: 2\n# name: n\n# type: scalar\n2\n\n"
                                + "# name: M\n# type: matrix" + sizes + " 1.5 -2\n 30 4.25\n",
                        "A.M"));
    }
}
