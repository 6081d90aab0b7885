package org.coboldeadcode.ast;

/** A place in a program, and a sentence on how it bears on a verdict. */
public record Cause(Span span, String message) {}
