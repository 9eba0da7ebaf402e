package org.momip.core;

/** A name for an expression whose value users want to see at each point, such as a stress. It restricts nothing. */
public record DefinedVariable(String name, Expression expression) {}
