package org.sylvasar.simulation.scatter.multipole;

import static org.sylvasar.simulation.scatter.multipole.Dipoles.PARTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.sylvasar.raster.block.Parallel;

/**
 * The multilevel fast multipole algorithm on an adaptive octree. Boxes of 0.4 wavelengths and more exchange plane waves;
 * smaller ones exchange {@link Proxies}, and touching leaves are summed pair by pair. Each box is summed by one thread
 * in a fixed order, so the result does not depend on the number of threads.
 */
public final class FastSum implements DipoleSum {
    private static final int BYTES_PER_POINT = 100;

    /** From the root down. */
    private final List<List<Node>> depths = new ArrayList<>();

    private final List<Node> leaves = new ArrayList<>();
    private final List<Cloud> clouds = new ArrayList<>();
    /** The boxes that send or receive plane waves, from the smallest up. */
    private final List<List<Node>> waveNodes = new ArrayList<>();

    private final List<WaveLevel> waveLevels = new ArrayList<>();

    /** Sorts and pairs the dipoles. The patterns, which take most of the memory, wait for the first sum. */
    public FastSum(Dipoles dipoles) {
        Node root = new Node(dipoles, Box.root(dipoles, Pairing.SMALLEST_WAVE_SIDE, Pairing::splits));
        Pairing.pair(root, root);
        for (List<Node> nodes = List.of(root); !nodes.isEmpty(); nodes = childrenOf(nodes)) {
            depths.add(nodes);
            nodes.forEach(this::list);
        }
        List<Node> above = List.of();
        for (List<Node> nodes : depths) {
            above = new ArrayList<>(childrenOf(above));
            nodes.stream().filter(node -> !node.farSources.isEmpty()).forEach(above::add);
            above = above.stream().distinct().toList();
            if (!above.isEmpty() && Pairing.carriesWaves(above.getFirst().box)) {
                waveNodes.addFirst(above);
            }
        }
    }

    private static List<Node> childrenOf(List<Node> nodes) {
        return nodes.stream().flatMap(node -> node.children.stream()).toList();
    }

    private void list(Node node) {
        if (node.own != null) {
            leaves.add(node);
            clouds.add(node.own);
        }
        if (node.proxies != null) {
            clouds.add(node.proxies.cloud);
        }
    }

    /** About how much memory it holds once it has summed. */
    public double bytes() {
        return waveNodes.stream().mapToDouble(WaveLevel::bytes).sum()
                + clouds.stream()
                        .mapToDouble(cloud ->
                                BYTES_PER_POINT * Kernels.padded(cloud.size) + Integer.BYTES * cloud.sources.size())
                        .sum();
    }

    /** How many sizes of box exchange plane waves. */
    public int waveLevels() {
        return waveNodes.size();
    }

    /** The pairs of dipoles and proxies, and the directions of translations, in one sum: its work, on any machine. */
    double operations() {
        double pairs = clouds.stream()
                .mapToDouble(cloud -> cloud.size
                        * cloud.sources.stream()
                                .mapToDouble(source -> source.size)
                                .sum())
                .sum();
        return pairs
                + waveNodes.stream()
                        .flatMap(List::stream)
                        .mapToDouble(node -> node.farSources.size() * PlaneWaves.count(node.box.side))
                        .sum();
    }

    @Override
    public double[] fields(double[] moments) {
        for (List<Node> nodes : waveNodes.subList(waveLevels.size(), waveNodes.size())) {
            waveLevels.add(new WaveLevel(nodes, waveLevels.isEmpty() ? null : waveLevels.getLast()));
        }
        leaves.forEach(leaf -> load(leaf, moments));
        depths.reversed().forEach(nodes -> withProxies(nodes, Proxies::gather));
        waveLevels.forEach(WaveLevel::aggregate);
        waveLevels.forEach(WaveLevel::translate);
        Parallel.forEach(clouds, PairSums::new);
        waveLevels.reversed().forEach(WaveLevel::disaggregate);
        depths.forEach(nodes -> withProxies(nodes, Proxies::deliver));
        double[] fields = new double[moments.length];
        leaves.forEach(leaf -> store(leaf, fields));
        return fields;
    }

    private static void withProxies(List<Node> nodes, BiConsumer<Proxies, List<Cloud>> step) {
        List<Node> crowded = nodes.stream().filter(node -> node.proxies != null).toList();
        Parallel.forEach(crowded, () -> node -> step.accept(Objects.requireNonNull(node.proxies), node.inside()));
    }

    private static void load(Node leaf, double[] moments) {
        for (int i = 0; i < leaf.box.members.length; i++) {
            for (int part = 0; part < PARTS; part++) {
                leaf.own().moments[part][i] = (float) moments[PARTS * leaf.box.members[i] + part];
            }
        }
    }

    private static void store(Node leaf, double[] fields) {
        for (int i = 0; i < leaf.box.members.length; i++) {
            for (int part = 0; part < PARTS; part++) {
                fields[PARTS * leaf.box.members[i] + part] = leaf.own().fields[part][i];
            }
        }
    }
}
