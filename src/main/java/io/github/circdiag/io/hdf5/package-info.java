/** Reads HDF5 files, which MAT-files of version 7.3 are, through jHDF. */
@NullMarked
package io.github.circdiag.io.hdf5;

import org.jspecify.annotations.NullMarked;
