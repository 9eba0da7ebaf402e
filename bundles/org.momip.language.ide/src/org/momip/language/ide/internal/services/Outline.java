package org.momip.language.ide.internal.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.OutlineItem;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.model.Declaration;

/** Lists a file's declarations, its tables, and the names that its data statements give values. */
final class Outline {
    private Outline() {}

    static List<OutlineItem> of(PairedFiles files) {
        PairedFiles.Part file = files.focus;
        List<OutlineItem> items = new ArrayList<>();
        for (Mention name : file.names().mentions()) {
            if (name.declares() && name.element() instanceof Declaration declaration) {
                Span statement = file.source()
                        .statementAround(name.span().offset())
                        .orElseThrow()
                        .span();
                items.add(new OutlineItem(
                        name.name(), FileNames.kindOf(declaration), files.detail(declaration), statement, name.span()));
            }
        }
        for (StatementTokens statement : file.source().statements()) {
            if (statement.isTable() && statement.at(1).isName()) {
                items.add(new OutlineItem(
                        statement.at(1).spelling(), NameKind.TABLE, "", statement.span(), statement.span(1, 1)));
            } else if (statement.isData()) {
                addData(statement, file.source().startsWithData() ? "" : "(data)", items);
            }
        }
        items.sort(Comparator.comparingInt(item -> item.span().offset()));
        return List.copyOf(items);
    }

    static NameKind kindOfData(StatementTokens data) {
        return data.at(0).is("set") ? NameKind.SET : data.at(0).is("var") ? NameKind.VARIABLE : NameKind.PARAMETER;
    }

    /** Several names share their statement, each from itself up to the next. */
    private static void addData(StatementTokens statement, String detail, List<OutlineItem> items) {
        int[] positions = statement.dataNames().toArray();
        for (int i = 0; i < positions.length; i++) {
            int position = positions[i];
            boolean set = statement.at(position - 1).is(":")
                    && statement.at(position + 1).is(":");
            NameKind kind = set ? NameKind.SET : kindOfData(statement);
            Span span = statement.span(
                    i == 0 ? 0 : position, (i + 1 < positions.length ? positions[i + 1] : statement.size()) - 1);
            items.add(new OutlineItem(
                    statement.at(position).spelling(), kind, detail, span, statement.span(position, position)));
        }
    }
}
