/** Generates COBOL programs, and checks that the product's verdicts and edits keep what they do. */
package org.coboldeadcode.its.differential;
