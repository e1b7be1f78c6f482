/** What the desk needs of the dealer beyond its public calls. Exported only to the desk. */
package io.troymm.dealer.internal;
