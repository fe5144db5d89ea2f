//! Canonical forms by colour refinement and search, pruned by the automorphisms found on the way.

use crate::fingerprint::combine;
use crate::graphlet::Graphlet;

/// The one graphlet that all graphlets isomorphic to this one map to, and where each node goes.
pub(crate) fn form(graphlet: &Graphlet) -> (Graphlet, Vec<usize>) {
    let degrees = graphlet.adjacency().into_iter().map(u128::count_ones);
    let colours = ranks(&graphlet.nodes.iter().zip(degrees).collect::<Vec<_>>());
    let mut search = Search { graphlet, leaves: Vec::new(), automorphisms: Vec::new() };
    search.descend(colours, &mut Vec::new());
    let best = search.leaves.into_iter().min_by(|first, second| first.form.cmp(&second.form));
    best.map(|leaf| (leaf.form, leaf.position)).expect("every search reaches a leaf")
}

/// For each key, the number of smaller keys.
fn ranks<T: Ord>(keys: &[T]) -> Vec<usize> {
    keys.iter().map(|key| keys.iter().filter(|&other| other < key).count()).collect()
}

struct Leaf {
    form: Graphlet,
    position: Vec<usize>,
    path: Vec<usize>,
}

struct Search<'a> {
    graphlet: &'a Graphlet,
    /// One leaf for each distinct form seen.
    leaves: Vec<Leaf>,
    automorphisms: Vec<Vec<usize>>,
}

impl Search<'_> {
    fn refine(&self, mut colours: Vec<usize>) -> Vec<usize> {
        loop {
            let mut keys: Vec<(usize, u64)> = colours.iter().map(|&colour| (colour, 0)).collect();
            for &(first, second, label) in &self.graphlet.edges {
                for (near, far) in [(first, second), (second, first)] {
                    keys[near].1 =
                        keys[near].1.wrapping_add(combine(colours[far] as u64, label.bits()));
                }
            }
            let refined = ranks(&keys);
            if refined == colours {
                return colours;
            }
            colours = refined;
        }
    }

    /// Returns the depth to go back to: below it, all that is left mirrors what was seen.
    fn descend(&mut self, colours: Vec<usize>, path: &mut Vec<usize>) -> usize {
        let colours = self.refine(colours);
        let mut sizes = vec![0; colours.len()];
        colours.iter().for_each(|&colour| sizes[colour] += 1);
        let Some(cell) = sizes.iter().position(|&size| size > 1) else {
            return self.visit_leaf(colours, path);
        };
        let mut tried: Vec<usize> = Vec::new();
        for node in (0..colours.len()).filter(|&node| colours[node] == cell) {
            if self.mirrors_one_of(node, &tried, path) {
                continue;
            }
            tried.push(node);
            let split = |(other, &colour): (usize, &usize)| {
                colour + usize::from(colour == cell && other != node)
            };
            path.push(node);
            let resume_at = self.descend(colours.iter().enumerate().map(split).collect(), path);
            path.pop();
            if resume_at < path.len() {
                return resume_at;
            }
        }
        path.len()
    }

    fn visit_leaf(&mut self, position: Vec<usize>, path: &[usize]) -> usize {
        let form = self.graphlet.renumbered(&position);
        let Some(twin) = self.leaves.iter().find(|leaf| leaf.form == form) else {
            self.leaves.push(Leaf { form, position, path: path.to_vec() });
            return path.len();
        };
        let mut node_at = vec![0; position.len()];
        twin.position.iter().enumerate().for_each(|(node, &place)| node_at[place] = node);
        self.automorphisms.push(position.iter().map(|&place| node_at[place]).collect());
        twin.path.iter().zip(path).take_while(|(theirs, ours)| theirs == ours).count()
    }

    /// Whether known automorphisms that fix `path` carry `node` to a tried one.
    fn mirrors_one_of(&self, node: usize, tried: &[usize], path: &[usize]) -> bool {
        if tried.is_empty() {
            return false;
        }
        let fixes_path = |map: &&Vec<usize>| path.iter().all(|&fixed| map[fixed] == fixed);
        let maps: Vec<_> = self.automorphisms.iter().filter(fixes_path).collect();
        let (mut orbit, mut pending) = (1u128 << node, vec![node]);
        while let Some(member) = pending.pop() {
            for image in maps.iter().map(|map| map[member]) {
                if orbit >> image & 1 == 0 {
                    orbit |= 1 << image;
                    pending.push(image);
                }
            }
        }
        tried.iter().any(|&other| orbit >> other & 1 == 1)
    }
}
