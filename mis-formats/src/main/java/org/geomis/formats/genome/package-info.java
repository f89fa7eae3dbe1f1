/** BED, the peak formats, GFF, GTF and VCF. */
@NullMarked
package org.geomis.formats.genome;

import org.jspecify.annotations.NullMarked;
