package org.momip.language.ide.internal;

/** A name, with what it stands for and whether this is where it is declared. */
public record Highlight(Span span, NameKind kind, boolean declaration) {}
