package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Basins
import org.hydrobuild.dsl.FineTune

/** Sources are given by their names, as in `table("basins.txt", name = "list")` and `idsFrom = "list"`. */
class BasinsScope internal constructor() : Scope(Basins::class.java) {
    val camelsUs = Basins.Layout.CAMELS_US
    val caravan = Basins.Layout.CARAVAN
    val caravanNetcdf = Basins.Layout.CARAVAN_NETCDF

    var layout: Basins.Layout? by key()
    var folder: String? by key()
    var forcing: String? by key()
    var ids: List<String>? by key()
    var idsFrom: String? by key()
    var exclude: List<String>? by key()
    var heldOut: List<String>? by key()
    var heldOutFrom: String? by key()
    var attributesFrom: List<String>? by key()
    var idColumn: String? by key()
    var area: String? by key()
    var latitude: String? by key()
}

class FineTuneScope internal constructor() : Scope(FineTune::class.java) {
    var artifact: String? by key()
    var file: String? by key()
    var model: String? by key()
    var sha256: String? by key()
    var freeze: List<String>? by key()
}
