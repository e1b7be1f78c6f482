/** Numbers, tables and CSV cells as text, read and written alike in every locale. */
package io.troymm.analysis.format;
