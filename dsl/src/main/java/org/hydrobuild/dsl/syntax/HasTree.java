package org.hydrobuild.dsl.syntax;

/** Something that stands for a tree, such as a builder. */
public interface HasTree {
    Node tree();
}
