/**
 * Holds the rules that judge one program. Each turns what the analyses found into issues, with
 * their wording and the intent of their fix.
 */
package org.coboldeadcode.checks;
