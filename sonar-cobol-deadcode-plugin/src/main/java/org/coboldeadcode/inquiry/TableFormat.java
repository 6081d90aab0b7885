package org.coboldeadcode.inquiry;

/** The forms in which an inventory or a cross-reference is written. */
public enum TableFormat {
  TEXT,
  CSV,
  JSON
}
