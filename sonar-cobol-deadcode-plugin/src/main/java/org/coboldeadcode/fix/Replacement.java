package org.coboldeadcode.fix;

/**
 * Whole lines of a stored file, and what takes their place.
 *
 * @param endLine exclusive, so an insertion has it equal to {@code startLine}
 * @param text decoded, with its line ends
 */
public record Replacement(int startLine, int endLine, String text) {}
