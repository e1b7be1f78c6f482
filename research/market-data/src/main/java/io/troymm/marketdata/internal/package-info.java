/** The formats that the JDK alone can unpack. They are found as service providers. */
package io.troymm.marketdata.internal;
