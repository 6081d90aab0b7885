package org.coboldeadcode.ast;

import java.util.List;
import org.coboldeadcode.preprocess.Token;

/** A named part of the PROCEDURE DIVISION: something PERFORM or GO TO can target. */
public sealed interface Procedure extends Node {
  Token name();

  /** From the name to its period. */
  Span header();

  /** The sentences directly under the header; a section's paragraphs have their own. */
  List<Sentence> sentences();

  /** The word for it in a message. */
  default String noun() {
    return this instanceof Section ? "section" : "paragraph";
  }

  /** A section. */
  record Section(
      Token name, Span header, List<Sentence> sentences, List<Paragraph> paragraphs, Span span)
      implements Procedure {}

  /** A paragraph. */
  record Paragraph(Token name, Span header, List<Sentence> sentences, Span span)
      implements Procedure {}
}
