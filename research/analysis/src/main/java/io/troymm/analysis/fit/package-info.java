/** From fits of prices and client flow to a model file, and those fits in words and tables. */
package io.troymm.analysis.fit;
