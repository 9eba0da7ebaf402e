package org.momip.language.ide.internal;

/**
 * A completion.
 *
 * @param label starts with the word that the user types to get it
 * @param detail one line of plain text to show beside the label; may be empty
 * @param replaced the part of the word before the caret
 */
public record Proposal(String label, String detail, NameKind kind, Span replaced, Snippet snippet) {}
