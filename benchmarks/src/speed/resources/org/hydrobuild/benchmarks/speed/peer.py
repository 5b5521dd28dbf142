# The peer's training step, in the TorchScript that a saved module holds. A whole step is one call into libtorch.
# `data` is inputs, targets, the batch's indices and the count of updates; `w`, `m` and `v` are weights and moments.
class Peer(Module):
  __parameters__ = []
  __buffers__ = []
  training : bool

  def lstm(self: __torch__.Peer, data: List[Tensor], w: List[Tensor], m: List[Tensor], v: List[Tensor]) -> Tensor:
    x = torch.index_select(data[0], 0, data[2])
    start = torch.zeros([1, x.size(0), w[1].size(1)])
    layer = [w[0], w[1], w[2], torch.zeros_like(w[2])]
    outputs, last, memory = torch.lstm(x, [start, start], layer, True, 1, 0., True, False, True)
    return self.adam(torch.linear(last[0], w[3], w[4]), data, w, m, v)

  def mlp(self: __torch__.Peer, data: List[Tensor], w: List[Tensor], m: List[Tensor], v: List[Tensor]) -> Tensor:
    x = torch.flatten(torch.index_select(data[0], 0, data[2]), 1)
    for i in range(0, len(w) - 2, 3):
      x = torch.prelu(torch.linear(x, w[i], w[i + 1]), w[i + 2])
    return self.nadam(torch.linear(x, w[-2], w[-1]), data, w, m, v)

  def tcn(self: __torch__.Peer, data: List[Tensor], w: List[Tensor], m: List[Tensor], v: List[Tensor]) -> Tensor:
    encoded = self.blocks(torch.index_select(data[0], 0, data[2]), w[0:32])
    repeated = torch.expand(torch.narrow(encoded, 1, -1, 1), [-1, data[1].size(1), -1])
    hidden = torch.relu_(torch.linear(self.blocks(repeated, w[32:58]), w[58], w[59]))
    return self.adam(torch.linear(hidden, w[60], w[61]), data, w, m, v)

  def blocks(self: __torch__.Peer, sequence: Tensor, w: List[Tensor]) -> Tensor:
    x = torch.transpose(torch.linear(sequence, w[0], w[1]), 1, 2)
    dilation = 1
    for i in range(2, len(w), 6):
      first = torch.relu_(torch.conv1d(torch.pad(x, [dilation, 0]), w[i], w[i + 1], [1], [0], [dilation]))
      second = torch.relu_(torch.conv1d(torch.pad(first, [dilation, 0]), w[i + 2], w[i + 3], [1], [0], [dilation]))
      x = torch.relu_(torch.add(second, torch.conv1d(x, w[i + 4], w[i + 5])))
      dilation = 2 * dilation
    return torch.transpose(x, 1, 2)

  def differentiate(self: __torch__.Peer, output: Tensor, data: List[Tensor],
      w: List[Tensor]) -> Tuple[Tensor, List[Tensor], List[Tensor]]:
    loss = torch.mse_loss(torch.flatten(output, 1), torch.index_select(data[1], 0, data[2]))
    values = annotate(List[Tensor], [])
    gradients = annotate(List[Tensor], [])
    for gradient in torch.grad([loss], w):
      if gradient is not None:
        gradients.append(torch.contiguous(gradient))
    for weight in w:
      values.append(torch.detach(weight))
    torch.add_(data[3], 1)
    return (torch.detach(loss), values, gradients)

  def adam(self: __torch__.Peer, output: Tensor, data: List[Tensor], w: List[Tensor], m: List[Tensor],
      v: List[Tensor]) -> Tensor:
    loss, values, gradients = self.differentiate(output, data, w)
    torch._fused_adam_(values, gradients, m, v, annotate(List[Tensor], []), [data[3]] * len(w), lr=0.001, beta1=0.9,
      beta2=0.999, weight_decay=0., eps=1e-08, amsgrad=False, maximize=False)
    return loss

  # libtorch has no fused Nadam; these are the operations of torch.optim.NAdam. data[4] is the product of the momenta.
  def nadam(self: __torch__.Peer, output: Tensor, data: List[Tensor], w: List[Tensor], m: List[Tensor],
      v: List[Tensor]) -> Tensor:
    loss, values, gradients = self.differentiate(output, data, w)
    updates = float(data[3])
    now = 0.9 * (1. - 0.5 * 0.96 ** (0.004 * updates))
    following = 0.9 * (1. - 0.5 * 0.96 ** (0.004 * (updates + 1.)))
    momenta = float(torch.mul_(data[4], now))
    for i in range(len(w)):
      torch.lerp_(m[i], gradients[i], 0.1)
      torch.addcmul_(torch.mul_(v[i], 0.999), gradients[i], gradients[i], value=0.001)
      deviation = torch.add_(torch.sqrt_(torch.div(v[i], 1. - 0.999 ** updates)), 1e-08)
      torch.addcdiv_(values[i], gradients[i], deviation, value=-0.001 * (1. - now) / (1. - momenta))
      torch.addcdiv_(values[i], m[i], deviation, value=-0.001 * following / (1. - momenta * following))
    return loss
