/**
 * Follows data along a program's control flow, to find the tests that constant values decide and
 * the stored values that nothing reads.
 */
package org.coboldeadcode.values;
