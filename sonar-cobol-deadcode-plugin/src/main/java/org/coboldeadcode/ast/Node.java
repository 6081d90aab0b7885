package org.coboldeadcode.ast;

/**
 * A part of the syntax tree. Nodes are immutable. Tokens compare by identity, so two nodes are
 * equal only if they are the same text, even when a copybook is included twice. Hashing a node
 * walks its subtree: key facts by identity, or by the index of the first token.
 */
public interface Node {
  Span span();
}
