/**
 * Holds the syntax tree: immutable nodes that say what the source says, in COBOL's own words. It
 * knows nothing of the parser that builds them.
 */
package org.coboldeadcode.ast;
