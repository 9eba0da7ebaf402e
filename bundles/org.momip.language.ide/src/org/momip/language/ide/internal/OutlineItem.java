package org.momip.language.ide.internal;

/**
 * A declaration, a table, or a name that a data statement gives values.
 *
 * @param detail its indexing on one line; may be empty
 * @param span the whole statement
 */
public record OutlineItem(String name, NameKind kind, String detail, Span span, Span nameSpan) {}
