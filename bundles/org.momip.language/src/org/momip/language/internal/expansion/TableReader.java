package org.momip.language.internal.expansion;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.data.CsvTable;
import org.momip.language.internal.data.GivenValues;
import org.momip.language.internal.data.SheetText;
import org.momip.language.internal.data.SuspectKeys;
import org.momip.language.internal.data.ValueOrigin;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.text.UnreadableFileException;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.AttributeKind;
import org.momip.model.Reference;
import org.momip.model.SourceElement;
import org.momip.model.TableColumn;
import org.momip.model.TableDeclaration;
import org.momip.model.TableKey;
import org.momip.model.ValueDeclaration;

/** Reads the keys and columns of table statements. Each file is read once, when the first of them is needed. */
final class TableReader {
    /** GNU MathProg's name for a key that counts the rows. */
    private static final String ROW_NUMBER = "RECNO";

    /** A sheet, with the key of each row. */
    private record Opened(CsvTable sheet, List<GivenValues.Element> keys) {}

    private final ExpansionContext context;
    private final ConstantEvaluator constants;

    /** Empty for a table whose fault has been reported. */
    private final Map<TableDeclaration, Optional<Opened>> opened = new HashMap<>();

    TableReader(ExpansionContext context, ConstantEvaluator constants) {
        this.context = context;
        this.constants = constants;
    }

    /** Adds what a column gives a parameter, or what a table's keys give a set. */
    void read(SourceElement source, ValueDeclaration target, GivenValues given) {
        if (source instanceof TableColumn column) {
            readColumns(column, target, given);
        } else {
            TableDeclaration table = (TableDeclaration) source;
            ValueOrigin place = new ValueOrigin.InText(
                    table.getSet().getOffset(), table.getSet().getLength());
            given.sets()
                    .add(new GivenValues.Members(Key.NONE, place, open(table).keys()));
        }
    }

    private void readColumns(TableColumn column, ValueDeclaration parameter, GivenValues given) {
        TableDeclaration table = (TableDeclaration) column.eContainer();
        Opened file = open(table);
        Reference target = column.getTarget();
        boolean symbolic = Attributes.has(parameter, AttributeKind.SYMBOLIC);
        boolean hasDefault = given.fallback().isPresent() || Attributes.has(parameter, AttributeKind.DEFAULT);
        constants.indexings().forEach(column.getIndexing(), () -> {
            String header = column.getComputedHeader() == null
                    ? header(column)
                    : constants.member(column.getComputedHeader()).text();
            int position = reporting(() -> file.sheet().column(header));
            context.forAll(IntStream.range(0, file.keys().size()).boxed()::iterator, row -> {
                GivenValues.Element key = file.keys().get(row);
                CsvTable.Cell cell = file.sheet().cell(row, position);
                if (!cell.isEmpty()) {
                    context.budget().members(given.values().size());
                    Key item = target.getSubscripts().isEmpty() ? key.key() : subscripts(table, key.key(), target);
                    given.values()
                            .add(new GivenValues.Value(
                                    item, key.place(), symbolic ? cell.member() : cell.number(), cell));
                } else if (!hasDefault) {
                    throw new FaultException(cell.fault(
                            DiagnosticCode.EMPTY_CELL,
                            "this cell is empty; fill it, or declare '" + parameter.getName() + "' with a 'default'"));
                }
            });
        });
        context.unbindAll();
    }

    private Key subscripts(TableDeclaration table, Key row, Reference target) {
        for (int i = 0; i < row.size(); i++) {
            context.bind(table.getKeys().get(i).getIndex(), row.get(i));
        }
        return constants.subscripts(target);
    }

    private Opened open(TableDeclaration table) {
        if (!opened.containsKey(table)) {
            opened.put(table, Optional.empty());
            CsvTable sheet = reporting(() -> sheet(table));
            opened.put(table, Optional.of(new Opened(sheet, keys(table, sheet))));
        }
        return Objects.requireNonNull(opened.get(table)).orElseThrow(AbandonedFormula::new);
    }

    private CsvTable sheet(TableDeclaration table) {
        TableFile file = TableFile.of(table, context, constants);
        List<TableColumn> columns = table.getColumns();
        List<String> wanted = Stream.concat(
                        table.getKeys().stream().map(TableReader::header).filter(header -> !header.equals(ROW_NUMBER)),
                        columns.stream()
                                .filter(column -> column.getComputedHeader() == null)
                                .map(TableReader::header))
                .toList();
        boolean hasMore = columns.stream().anyMatch(column -> column.getComputedHeader() != null);
        try {
            Sources sources = context.checkState().faults().sources();
            if (!file.isWorkbook()) {
                return CsvTable.read(
                        sources.openBeside(table.getOffset(), file.name()),
                        new CsvTable.Layout(file.delimiters(), file.quote(), 1, false),
                        wanted,
                        hasMore,
                        context.cancellation());
            }
            SheetText sheet = SheetText.read(
                    sources.readBeside(table.getOffset(), file.name()),
                    file.part().orElse(table.getName()),
                    file.part().isPresent() ? Optional.empty() : Optional.of(text -> CsvTable.hasColumns(text, wanted)),
                    context.cancellation());
            Sources.Source rows = sources.addRows(
                    Quoting.abridge(file.name()) + ", sheet " + Quoting.quote(sheet.sheet()),
                    sheet.text(),
                    sheet.firstRow(),
                    file.place());
            return CsvTable.read(
                    rows,
                    new CsvTable.Layout(file.delimiters(), file.quote(), sheet.firstRow(), true),
                    wanted,
                    hasMore,
                    context.cancellation());
        } catch (UnreadableFileException e) {
            throw new FaultException(
                    e.faultAt(file.place().getOffset(), file.place().getLength(), file.name()));
        }
    }

    private List<GivenValues.Element> keys(TableDeclaration table, CsvTable sheet) {
        List<Integer> columns = table.getKeys().stream()
                .map(TableReader::header)
                .map(header -> header.equals(ROW_NUMBER) ? -1 : sheet.column(header))
                .toList();

        Map<Key, GivenValues.Element> keys = new LinkedHashMap<>();
        context.forAll(IntStream.range(0, sheet.rows()).boxed()::iterator, row -> {
            Key key = Key.of(columns.stream()
                    .map(column -> column < 0 ? Member.of(row + 1) : keyPart(sheet.cell(row, column)))
                    .toList());
            ValueOrigin place = sheet.cell(row, Math.max(0, columns.get(0)));
            GivenValues.Element first = keys.putIfAbsent(key, new GivenValues.Element(key, place));
            if (first != null) {
                throw new FaultException(place.fault(
                        DiagnosticCode.DUPLICATE_DATA,
                        "the key " + Quoting.abridge(key.toString()) + " is used already, on "
                                + context.line(first.place().offset(), place.offset()) + "; give each row its own"));
            }
        });
        List<GivenValues.Element> rows = List.copyOf(keys.values());
        SuspectKeys.in(rows).forEach(context.checkState().faults()::add);
        return rows;
    }

    private static Member keyPart(CsvTable.Cell cell) {
        if (cell.isEmpty()) {
            throw new FaultException(
                    cell.fault(DiagnosticCode.EMPTY_CELL, "this row has no key; fill the cell, or remove the row"));
        }
        return cell.member();
    }

    private <T> T reporting(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FaultException e) {
            throw context.fail(e.fault());
        }
    }

    private static String header(TableKey key) {
        return Objects.requireNonNullElse(key.getHeader(), key.getIndex().getName());
    }

    private static String header(TableColumn column) {
        return Objects.requireNonNullElse(column.getHeader(), column.getTarget().getSpelling());
    }
}
