package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.List;

/**
 * One option of a CBL, PROCESS or $SET line: {@code NAME}, {@code NAME(argument)}, {@code
 * NAME"argument"} or {@code NAME=argument}.
 *
 * @param argument without its brackets and quotes; empty when there is none
 */
record CompilerOption(String name, String argument) {
  private static final String SEPARATORS = " \t,;";

  /** The options in a line, or in the argument of an option that holds others. */
  static List<CompilerOption> listIn(String text) {
    List<String> pieces = piecesOf(text);
    List<CompilerOption> options = new ArrayList<>();
    int at = 0;
    while (at < pieces.size()) {
      String name = pieces.get(at++);
      boolean takesWord = name.equals("NO") || name.equals("CONSTANT");
      if (takesWord && at < pieces.size()) {
        name = name.equals("NO") ? name + pieces.get(at) : name;
        at++;
      }
      List<String> arguments = new ArrayList<>();
      while (at < pieces.size() && isArgument(pieces.get(at), pieces.get(at - 1))) {
        arguments.add(unwrapped(pieces.get(at++)));
      }
      // GnuCOBOL's ">>SET name AS value" defines a constant.
      boolean defines = arguments.indexOf("AS") == 0;
      arguments.remove("=");
      options.add(new CompilerOption(defines ? "CONSTANT" : name, String.join(" ", arguments)));
    }
    return options;
  }

  private static boolean isArgument(String piece, String before) {
    return "(\"'=+-0123456789".indexOf(piece.charAt(0)) >= 0
        || piece.equals("AS")
        || before.equals("AS")
        || before.equals("=");
  }

  private static String unwrapped(String piece) {
    if (piece.length() < 2) {
      return piece;
    }
    boolean wrapped = piece.charAt(0) == '(' || WordCharacters.isQuote(piece.charAt(0));
    boolean closed = piece.endsWith(piece.charAt(0) == '(' ? ")" : piece.substring(0, 1));
    if (!wrapped) {
      return piece;
    }
    String inside = piece.substring(1, piece.length() - (closed ? 1 : 0)).strip();
    return piece.charAt(0) == '(' && !inside.startsWith("(") ? unwrapped(inside) : inside;
  }

  /**
   * Splits a line of options into words, equals signs, literals and bracketed groups. A period at
   * its end is dropped.
   */
  private static List<String> piecesOf(String line) {
    String text = line.endsWith(".") ? line.substring(0, line.length() - 1) : line;
    List<String> pieces = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = endOfPiece(text, at);
      if (SEPARATORS.indexOf(text.charAt(at)) < 0) {
        pieces.add(text.substring(at, end));
      }
      at = end;
    }
    return pieces;
  }

  private static int endOfPiece(String text, int start) {
    char first = text.charAt(start);
    if (WordCharacters.isQuote(first)) {
      int close = text.indexOf(first, start + 1);
      return close < 0 ? text.length() : close + 1;
    }
    int at = start + 1;
    if (first == '(') {
      for (int depth = 1; at < text.length() && depth > 0; ) {
        char next = text.charAt(at);
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        at = WordCharacters.isQuote(next) ? endOfPiece(text, at) : at + 1;
      }
    } else if (first != '=' && SEPARATORS.indexOf(first) < 0) {
      while (at < text.length() && (SEPARATORS + "(\"'=").indexOf(text.charAt(at)) < 0) {
        at++;
      }
    }
    return at;
  }
}
