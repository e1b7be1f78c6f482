/** Functions sampled at a finite set of places, and the choice of those places. */
package io.troymm.analysis.sampled;
