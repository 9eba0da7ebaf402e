package org.momip.language.ide.internal;

/** What a name or a proposal stands for. */
public enum NameKind {
    SET,
    PARAMETER,
    VARIABLE,
    DEFINED_VARIABLE,
    OBJECTIVE,
    CONSTRAINT,
    INDEX,
    FUNCTION,
    /** Only for the outline. */
    TABLE,
    /** Only for proposals. */
    KEYWORD,
    /** Only for proposals. */
    TEMPLATE
}
