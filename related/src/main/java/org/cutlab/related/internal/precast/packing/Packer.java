package org.cutlab.related.internal.precast.packing;

import java.util.List;
import java.util.Optional;
import org.cutlab.related.internal.precast.Part;
import org.cutlab.related.internal.precast.Placement;

/** The subroutine ALLOC: places some parts in one bin. */
public interface Packer {
    Optional<List<Placement>> pack(List<Part> parts);
}
