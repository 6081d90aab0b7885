package org.coboldeadcode.estate;

/** A use that has found its target. */
public record Link(Component user, Use use, Component target) {}
