// An earlier run's downloads must not stand in for this run's.
assert new File(localRepositoryPath, 'org/example/it/improving-river').deleteDir()
