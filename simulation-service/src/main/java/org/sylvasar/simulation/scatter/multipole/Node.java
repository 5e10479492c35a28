package org.sylvasar.simulation.scatter.multipole;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A box with what stands for its dipoles, and with the boxes that act on it through plane waves. */
final class Node {
    final Box box;
    final List<Node> children;
    final List<Node> farSources = new ArrayList<>();
    /** Of a leaf. */
    final @Nullable Cloud own;
    /** Of a crowded box that is too small for plane waves. */
    final @Nullable Proxies proxies;

    float[][] outgoing = {};
    float[][] incoming = {};

    Node(Dipoles dipoles, Box box) {
        this.box = box;
        children = box.children.stream().map(child -> new Node(dipoles, child)).toList();
        own = box.isLeaf() ? Cloud.of(dipoles, box) : null;
        proxies = !Pairing.carriesWaves(box) && box.members.length > Proxies.COUNT ? new Proxies(dipoles, box) : null;
    }

    Cloud own() {
        return Objects.requireNonNull(own);
    }

    /** The fewest points that stand for a small box, seen from afar. */
    Cloud fromAfar() {
        return proxies == null ? own() : proxies.cloud;
    }

    /** The clouds one step below this box's own expansion. */
    List<Cloud> inside() {
        return own == null ? children.stream().map(Node::fromAfar).toList() : List.of(own);
    }
}
