/** Makes COBOL programs from seeds, and interprets those that use only plain COBOL. */
package org.coboldeadcode.its.differential.generator;
