#include "masks/find/minimum_cut.h"

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <numeric>

namespace gouache::masks {

std::vector<bool> minimumCut(const CutGraph& graph)
{
    using Network = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                       boost::no_property, unsigned, unsigned>;
    using Arc = Network::edge_descriptor;

    const auto count = unsigned(graph.pulls.size());
    const unsigned source = count, sink = count + 1;
    const auto forEachPair = [&](const auto& visit) {
        for (unsigned vertex = 0; vertex < count; ++vertex) {
            if (const double pull = graph.pulls[vertex]; pull > 0)
                visit(source, vertex, pull, 0.0);
            else if (pull < 0)
                visit(vertex, sink, -pull, 0.0);
        }
        for (const CutGraph::Tie& tie : graph.ties)
            visit(unsigned(tie.a), unsigned(tie.b), tie.weight, tie.weight);
    };

    // Arcs are laid out by their first vertex here, as Boost's own sorting would lose track of each one's opposite.
    std::vector<unsigned> ends(count + 2);
    forEachPair([&](unsigned from, unsigned to, double, double) { ++ends[from], ++ends[to]; });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<std::pair<unsigned, unsigned>> arcs(ends.back());
    std::vector<double> capacities(arcs.size()), residuals(arcs.size());
    std::vector<Arc> opposites(arcs.size());
    forEachPair([&](unsigned from, unsigned to, double forwards, double backwards) {
        const unsigned there = --ends[from], back = --ends[to];
        arcs[there] = {from, to};
        arcs[back] = {to, from};
        capacities[there] = forwards;
        capacities[back] = backwards;
        opposites[there] = {to, back};
        opposites[back] = {from, there};
    });

    Network network(boost::edges_are_sorted, arcs.begin(), arcs.end(), count + 2, unsigned(arcs.size()));
    const auto byArc = [&](auto& values) {
        return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, network));
    };
    std::vector<boost::default_color_type> trees(count + 2);
    boost::boykov_kolmogorov_max_flow(network, byArc(capacities), byArc(residuals), byArc(opposites), trees.data(),
                                      get(boost::vertex_index, network), source, sink);

    std::vector<bool> inside(count);
    for (unsigned vertex = 0; vertex < count; ++vertex)
        inside[vertex] = trees[vertex] != boost::white_color;
    return inside;
}

} // namespace gouache::masks
