package org.coboldeadcode.its.differential.runner;

/** What compilers take PERFORM to mean. */
public enum Meaning {
  /** GnuCOBOL: only the innermost PERFORM can return. */
  STACK,
  /** GnuCOBOL with -fperform-osvs: any can, and those begun since are dropped. */
  OSVS,
  /** IBM: any can, and those begun since stay armed. */
  IBM
}
