/** What the desk holds and has asked for: positions, P&amp;L, open orders and the ids of fills. */
package io.troymm.desk.book;
