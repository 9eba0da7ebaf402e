package org.momip.language.internal.expansion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.data.CsvTable;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.model.Formula;
import org.momip.model.SourceElement;
import org.momip.model.TableDeclaration;

/**
 * What the strings of a table statement say.
 *
 * @param place the argument that names the file, or else the table
 * @param delimiters those to try
 * @param part the sheet or range of a workbook
 */
record TableFile(String name, SourceElement place, String delimiters, char quote, Optional<String> part) {
    private static final Map<String, String> DELIMITERS =
            Map.of("sep=comma", ",", "sep=semicolon", ";", "sep=colon", ":", "sep=tab", "\t", "sep=space", " ");

    /** The options of AMPL's CSV handler that make no difference here. */
    private static final Pattern IGNORED = Pattern.compile("verbose(=\\d)?|overwrite|header=true|quote=(none|double)");

    private static final Pattern TEXT_FILE = Pattern.compile("(?is).*\\.(csv|tsv|txt)");
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.xls[xm]");

    boolean isWorkbook() {
        return WORKBOOK.matcher(name).matches();
    }

    static TableFile of(TableDeclaration table, ExpansionContext context, ConstantEvaluator constants) {
        List<Formula> arguments = table.getArguments();
        String first =
                arguments.isEmpty() ? "" : constants.member(arguments.get(0)).text();
        Optional<TableFile> workbook = workbook(table, context, constants);
        if (workbook.isPresent()) {
            return workbook.get();
        }
        boolean driver = first.equalsIgnoreCase("CSV") || first.equals("amplcsv");
        if (!driver && !TEXT_FILE.matcher(first).matches()) {
            SourceElement place = arguments.isEmpty() ? table : arguments.get(0);
            String message = Fault.unsupported(
                    "tables other than CSV and .xlsx",
                    "save the data as one of those, and write: IN \"CSV\" \"name.csv\"");
            throw context.fail(place, Fault.at(place, DiagnosticCode.UNSUPPORTED, message));
        }
        TableFile file = new TableFile(table.getName() + ".csv", table, CsvTable.DELIMITERS, '"');
        for (Formula argument : arguments.subList(driver ? 1 : 0, arguments.size())) {
            String text = constants.member(argument).text();
            String delimiter = DELIMITERS.get(text);
            if (delimiter != null) {
                file = new TableFile(file.name, file.place, delimiter, file.quote);
            } else if (text.equals("quote=single")) {
                file = new TableFile(file.name, file.place, file.delimiters, '\'');
            } else if (IGNORED.matcher(text).matches()) {
                continue;
            } else if (file.place == table
                    && (!text.contains("=") || TEXT_FILE.matcher(text).matches())) {
                // To AMPL's handler, a word without an extension is the name of the file without its ".csv".
                file = new TableFile(
                        first.equals("amplcsv") && !text.contains(".") ? text + ".csv" : text,
                        argument,
                        file.delimiters,
                        file.quote);
            } else {
                throw unknownOption(argument, text, context);
            }
        }
        return file;
    }

    /** The file's name tells, whatever driver stands before it. After it may come the part to read. */
    private static Optional<TableFile> workbook(
            TableDeclaration table, ExpansionContext context, ConstantEvaluator constants) {
        List<Formula> arguments = table.getArguments();
        List<String> texts = arguments.stream()
                .map(argument -> constants.member(argument).text())
                .toList();
        OptionalInt file = IntStream.range(0, Math.min(2, texts.size()))
                .filter(index -> WORKBOOK.matcher(texts.get(index)).matches())
                .findFirst();
        if (file.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> part = Optional.empty();
        for (int index = file.getAsInt() + 1; index < texts.size(); index++) {
            if (IGNORED.matcher(texts.get(index)).matches()) {
                continue;
            }
            if (part.isPresent()) {
                throw unknownOption(arguments.get(index), texts.get(index), context);
            }
            part = Optional.of(texts.get(index));
        }
        return Optional.of(new TableFile(texts.get(file.getAsInt()), arguments.get(file.getAsInt()), ",", '"', part));
    }

    private static AbandonedFormula unknownOption(Formula argument, String text, ExpansionContext context) {
        String message = Fault.unsupported(
                "the table option " + Quoting.quote(text), "remove it, and name the columns in a row of the file");
        return context.fail(argument, Fault.at(argument, DiagnosticCode.UNSUPPORTED, message));
    }

    private TableFile(String name, SourceElement place, String delimiters, char quote) {
        this(name, place, delimiters, quote, Optional.empty());
    }
}
