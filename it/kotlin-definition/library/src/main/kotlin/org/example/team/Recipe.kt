package org.example.team

import org.hydrobuild.dsl.script.ModelScope

fun ModelScope.teamRecipe(units: Int) {
    network { dense(units, tanh) }
    training {
        epochs = 50
        batch = 32
    }
}
