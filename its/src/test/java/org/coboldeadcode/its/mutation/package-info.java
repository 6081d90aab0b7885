/** Breaks the analyses on purpose, to show that the verifier stops what would do harm. */
package org.coboldeadcode.its.mutation;
