/**
 * Muskingum–Cunge routing, in which storage follows from a channel's length, slope, section and
 * roughness. Start at {@link org.thalweg.muskingum.channel.ChannelLaw}.
 */
@NullMarked
package org.thalweg.muskingum.channel;

import org.jspecify.annotations.NullMarked;
