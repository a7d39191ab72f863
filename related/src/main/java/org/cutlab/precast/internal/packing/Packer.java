package org.cutlab.precast.internal.packing;

import java.util.List;
import java.util.Optional;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;

/** The subroutine ALLOC: places some parts in one bin. */
public interface Packer {
    Optional<List<Placement>> pack(List<Part> parts);
}
