package org.thalweg.muskingum.selection;

import java.util.List;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.fit.Calibration;

/**
 * The model that suits a record, and the others that were considered.
 *
 * @param fit of the chosen model to the whole record
 * @param chosen the candidate from which that fit was finished
 * @param passedOver candidates that would have been taken first, had the flows settled them
 * @param needless candidates with a steady flow that gains too little to trouble HEC-HMS with
 * @param dismissed the laws that gained too little to be tested, or could not be fitted
 * @param parts how many parts of the record were left out in turn; 0 if none
 * @param excerpted whether the candidates were fitted to excerpts of the record
 */
public record Selection(
    Calibration fit,
    Candidate chosen,
    List<Candidate> candidates,
    List<Candidate> passedOver,
    List<Candidate> needless,
    List<StorageLaw> dismissed,
    int parts,
    boolean excerpted) {}
