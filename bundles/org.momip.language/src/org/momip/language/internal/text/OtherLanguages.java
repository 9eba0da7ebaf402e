package org.momip.language.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;

/** Names the format of a file that has failed as a model, if its name or its text gives that away. */
public final class OtherLanguages {
    private static final int SAMPLE = 20_000;
    private static final String AS_NL = "let that tool write an .nl, .lp or .mps file, and name that";

    /** @param sign a pattern for a line that only this format has; empty if its extension must tell */
    private record Format(String name, String extensions, String sign, String advice) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "a GAMS model",
                    "gms",
                    "(?i)(positive|binary|integer|free) variables?\\b|solve \\w+ +(using|minimizing|maximizing) ",
                    "write it as AMPL with GAMS's solver Convert"),
            new Format(
                    "a Python program",
                    "py ipynb",
                    "(import|from) (pyomo|pulp|gurobipy|numpy)",
                    "from Pyomo, call SolverFactory(\"momip\"); from other packages, write an .lp file"),
            new Format(
                    "a Julia program",
                    "jl",
                    "using JuMP|@variable\\(",
                    "write it with JuMP's write_to_file(model, \"name.mof.json\")"),
            new Format("an OPL model", "", "dvar (int|float|boolean)", AS_NL),
            new Format("a LINGO model", "lg4 lng", "(?i)endsets\\b", AS_NL),
            new Format("a ZIMPL model", "zpl", "subto \\w+", AS_NL),
            new Format("a Mosel model", "mos", "end-(model|declarations)", AS_NL),
            new Format(
                    "a MiniZinc model",
                    "mzn fzn",
                    "solve (satisfy|minimize|maximize)\\b",
                    "rewrite it in MOMIP's language"),
            new Format("an AIMMS model", "ams aimms", "", AS_NL),
            new Format("a MATLAB program", "m mlx", "", "rewrite it in MOMIP's language"),
            new Format("another solver's file", "osil bar cip pip qplib cbf sav opb", "", AS_NL),
            new Format("a compressed file", "gz bz2 xz zip 7z", "", "unpack it first"),
            new Format(
                    "a spreadsheet",
                    "xlsx xlsm xls ods",
                    "",
                    "name it in a model, as in: table items IN \"XLSX\" \"items.xlsx\": ITEMS <- [name], weight;"),
            new Format(
                    "JSON",
                    "json",
                    "\\A\\s*\\{\\s*\"",
                    "if it is MathOptFormat, end its name in .mof.json; a result opens with 'momip report'"),
            new Format("an .nl file", "", "\\A[gb]\\d+ \\d", "end its name in .nl"),
            new Format("an MPS file", "rew", "^ENDATA\\b", "end its name in .mps"),
            new Format("an LP file", "rlp", "(?i)^subject to *$[^;]*^end\\b", "end its name in .lp"));

    private static final Set<DiagnosticCode> OF_TEXT = Set.of(DiagnosticCode.SYNTAX, DiagnosticCode.BAD_CHARACTER);

    private OtherLanguages() {}

    /** The one fault to report in place of these diagnostics of a file, if they come from its being in another format.
     *
     * @param text empty if the file is not text */
    public static Optional<Fault> explain(String name, String text, List<Diagnostic> diagnostics) {
        if (!text.isEmpty()
                && diagnostics.stream()
                        .noneMatch(found -> OF_TEXT.contains(found.code())
                                && found.place().file().equals(name))) {
            return Optional.empty();
        }
        String extension =
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
        // A comment may well quote another language.
        String sample = text.substring(0, Math.min(text.length(), SAMPLE)).replaceAll("(?s)/\\*.*?(\\*/|\\z)", "");
        return Stream.concat(
                        FORMATS.stream()
                                .filter(format -> !extension.isEmpty()
                                        && List.of(format.extensions().split(" "))
                                                .contains(extension)),
                        FORMATS.stream()
                                .filter(format -> !format.sign().isEmpty()
                                        && Pattern.compile("(?m)^[ \\t]*(?:" + format.sign() + ")")
                                                .matcher(sample)
                                                .find()))
                .findFirst()
                .map(format -> Fault.ofFile(
                        DiagnosticCode.UNSUPPORTED,
                        "this is " + format.name() + ", and not in MOMIP's language or AMPL; " + format.advice()));
    }
}
