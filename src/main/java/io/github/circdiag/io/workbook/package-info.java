/** Reads Excel workbooks, through fastexcel. */
@NullMarked
package io.github.circdiag.io.workbook;

import org.jspecify.annotations.NullMarked;
