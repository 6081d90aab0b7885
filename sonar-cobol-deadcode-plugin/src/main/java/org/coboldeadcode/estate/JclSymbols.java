package org.coboldeadcode.estate;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The values of JCL symbols such as {@code &HLQ}. Inside a procedure, its parameters take
 * precedence over the values of SET statements.
 */
final class JclSymbols {
  private static final Pattern SYMBOL = Pattern.compile("(?<!&)&([A-Z@#$][A-Z0-9@#$_]*)\\.?");
  private static final int MAX_DEPTH = 8;
  private static final int MAX_LENGTH = 4096;

  private final Map<String, String> set;
  private final Map<String, String> parameters;

  JclSymbols() {
    this(new HashMap<>(), new HashMap<>());
  }

  private JclSymbols(Map<String, String> set, Map<String, String> parameters) {
    this.set = set;
    this.parameters = parameters;
  }

  void set(Map<String, String> values) {
    set.putAll(values);
    parameters.keySet().removeAll(values.keySet());
  }

  /** The symbols inside a procedure: what the EXEC gives, else its default, else the caller's. */
  JclSymbols inProcedure(Map<String, String> defaults, Map<String, String> given) {
    Map<String, String> inner = new HashMap<>(parameters);
    // A default that names its own symbol, as in PROC HLQ=&HLQ, means the value that the caller
    // has.
    defaults.forEach(
        (name, value) -> inner.put(name, value.contains("&" + name) ? replace(value) : value));
    inner.putAll(given);
    return new JclSymbols(set, inner);
  }

  /** The text with each known symbol replaced. A value may hold further symbols. */
  String replace(String text) {
    String result = text;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      if (result.indexOf('&') < 0 || result.length() > MAX_LENGTH) {
        break;
      }
      result =
          SYMBOL
              .matcher(result)
              .replaceAll(
                  symbol -> Matcher.quoteReplacement(value(symbol.group(1), symbol.group())));
    }
    return result;
  }

  /** The statement's operands. A value is replaced after the split, as it may hold commas. */
  OperandField operandsOf(JclStatement statement) {
    OperandField written = new OperandField(statement.field());
    if (written.first().startsWith("&")) {
      return new OperandField(replace(statement.field()));
    }
    written.keywords().replaceAll((keyword, value) -> replace(value));
    return written;
  }

  private String value(String name, String unknown) {
    return parameters.getOrDefault(name, set.getOrDefault(name, unknown));
  }
}
