package org.momip.language.internal.expansion;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
 */
record TableFile(String name, SourceElement place, String delimiters, char quote) {
    private static final Map<String, String> DELIMITERS =
            Map.of("sep=comma", ",", "sep=semicolon", ";", "sep=colon", ":", "sep=tab", "\t", "sep=space", " ");

    /** The options of AMPL's CSV handler that make no difference here. */
    private static final Pattern IGNORED = Pattern.compile("verbose(=\\d)?|overwrite|header=true|quote=(none|double)");

    private static final Pattern TEXT_FILE = Pattern.compile("(?is).*\\.(csv|tsv|txt)");

    static TableFile of(TableDeclaration table, ExpansionContext context, ConstantEvaluator constants) {
        List<Formula> arguments = table.getArguments();
        String first =
                arguments.isEmpty() ? "" : constants.member(arguments.get(0)).text();
        boolean driver = first.equalsIgnoreCase("CSV") || first.equals("amplcsv");
        if (!driver && !TEXT_FILE.matcher(first).matches()) {
            SourceElement place = arguments.isEmpty() ? table : arguments.get(0);
            String message = Fault.unsupported(
                    "tables other than CSV", "save the data as CSV, and write: IN \"CSV\" \"name.csv\"");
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
                String message = Fault.unsupported(
                        "the table option " + Quoting.quote(text),
                        "remove it, and name the columns in a row of the file");
                throw context.fail(argument, Fault.at(argument, DiagnosticCode.UNSUPPORTED, message));
            }
        }
        return file;
    }
}
