/** Reads NetCDF by the CF conventions: series of stations, and grids. */
@NullMarked
package org.hydrobuild.sources.netcdf;

import org.jspecify.annotations.NullMarked;
