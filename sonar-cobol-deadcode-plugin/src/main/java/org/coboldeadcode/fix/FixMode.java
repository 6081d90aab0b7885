package org.coboldeadcode.fix;

/** What becomes of a dead line. */
public enum FixMode {
  /** It turns into a comment that carries the tag. */
  MARK,
  /** It is deleted. */
  REMOVE
}
